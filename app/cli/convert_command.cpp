#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/conversion/conversion.h"

#include <QJsonArray>

namespace coppertrace::cli {
namespace {

ExitStatus runConvert(const Invocation& call) {
    const QString path = call.requiredValue("o");
    const ConversionOptions options{conversionTargetOf(path), call.has("flatten"), call.millimetres("adjacency")};
    if (call.has("image")) {
        throw Error(Tr::tr("convert writes every image, so it takes no --image."));
    }
    const Job job = call.openJob();
    const Conversion conversion = convertJob(job, options);
    const SavedConversion saved = saveConversion(job, conversion, path);

    QJsonArray losses;
    for (const Loss& loss : conversion.losses) {
        call.showMessage(loss.message);
        losses.append(QJsonObject{
            {"kind", keyOf(loss.kind)}, {"count", static_cast<qint64>(loss.count)}, {"message", loss.message}});
    }
    if (!saved.warning.isEmpty()) {
        call.showMessage(saved.warning);
    }
    if (call.wantsJson()) {
        call.print({{"files", QJsonArray::fromStringList(saved.paths)}, {"losses", losses}});
    } else {
        call.printLine(Tr::tr("Wrote %1").arg(saved.paths.join(u", ")));
    }
    return ExitStatus::Done;
}

} // namespace

Command convertCommand() {
    return {"convert",
            Tr::tr("Write IPC-D-356A, IPC-D-356 with NTD, or a CSV of points."),
            {{{"o", "output"}, Tr::tr("The file to write: .ipc or .d356 for 356A, .ntd or .csv."), "OUT"},
             {"flatten", Tr::tr("Write every image in full, instead of stepping the first.")},
             {"adjacency", Tr::tr("Write an adjacency list computed at this distance."), "MM"}},
            runConvert};
}

} // namespace coppertrace::cli

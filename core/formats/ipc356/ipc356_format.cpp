#include "core/formats/ipc356/ipc356_format.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/common/text_job.h"
#include "core/formats/ipc356/job_builder.h"

namespace coppertrace {
namespace {

using namespace ipc356;

bool isUnmistakable(const Record& record) {
    if (record.kind == RecordKind::Parameter) {
        return equalsAnyCase(record.key, "JOB") || equalsAnyCase(record.key, "UNITS") ||
               (equalsAnyCase(record.key, "VER") && containsAnyCase(record.value, "356"));
    }
    if (record.operation == 378) {
        return splitAtLayerField(record.line.text, 'L').has_value();
    }
    return isPointOperation(record.operation) &&
           std::holds_alternative<PointRecord>(parsePointRecord(record.line.text, inchUnit));
}

void checkTheEnd(RecordReader& records, bool hasEndMark, RecordProblems& problems) {
    if (!hasEndMark) {
        problems.warn(0, Tr::tr("There is no 999 record at the end, so the file may be cut short."));
    }
    while (const auto record = records.next()) {
        if (record->kind == RecordKind::Data && isUnmistakable(*record)) {
            problems.warn(record->line.number,
                          Tr::tr("The records from here on follow the end mark 999, and are "
                                 "ignored. If this is a second netlist, save it as its own file."));
            return;
        }
    }
}

QString whyNothingWasRead(RecordProblems& problems) {
    if (!problems.firstCause().isEmpty()) {
        return problems.firstCause();
    }
    std::vector<Diagnostic> latestFirst = problems.take();
    std::ranges::reverse(latestFirst);
    for (const Diagnostic& diagnostic : latestFirst) {
        if (diagnostic.severity == Severity::Warning && diagnostic.source.line != 0) {
            return Tr::tr("Line %1: %2").arg(QString::number(diagnostic.source.line), diagnostic.message);
        }
    }
    return Tr::tr("It holds only a header, comments or lists of net names.");
}

} // namespace

bool Ipc356Format::recognises(QByteArrayView bytes) const {
    const QByteArray sample = textSample(bytes, recognitionSample);
    if (looksBinary(sample)) {
        return false;
    }
    RecordReader records(viewOf(sample));
    while (const auto record = records.next()) {
        if (isUnmistakable(*record)) {
            return true;
        }
    }
    return false;
}

std::vector<Exporter> Ipc356Format::exporters() const {
    return knownExporters();
}

Job Ipc356Format::readFile(Input input, const OpenOptions& options, const Progress& progress) const {
    const DecodedText text = decodeText(std::move(input.bytes), options.encoding);
    RecordProblems problems;
    Survey survey = surveyFile(text.view(), options, problems, progress.part(0, 0.3));

    JobBuilder builder(survey, problems);
    RecordReader records(text.view());
    const Progress reading = progress.part(0.3, 0.9);
    auto record = records.next();
    for (; record && !isEndOfJob(*record); record = records.next()) {
        builder.read(*record);
        records.reportTo(reading);
    }
    checkTheEnd(records, record.has_value(), problems);

    Job job = builder.finish();
    if (job.images.empty()) {
        throw Error(Tr::tr("%1 has no IPC-D-356 test point, conductor or outline that can be read. %2")
                        .arg(input.name, whyNothingWasRead(problems))
                        .trimmed());
    }
    if (survey.points > 0 && std::ranges::all_of(job.boards, [](const Board& board) { return board.nets.empty(); })) {
        problems.warn(0, Tr::tr("No point has a net, so the file has no connectivity. Export it again with nets."));
    }
    job.layers = std::move(survey.layers);
    job.properties = std::move(survey.properties);
    const QString exporter = keyOf(survey.writer);
    finishTextJob(job, {input.path, input.name, survey.format, exporter, exporter == u"altium"}, text, problems);
    progress.report(1);
    return job;
}

} // namespace coppertrace

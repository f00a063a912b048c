#include "core/formats/r506488/r506488_format.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/common/text_job.h"
#include "core/formats/r506488/element_rows.h"

namespace coppertrace {

bool R506488Format::recognises(QByteArrayView bytes) const {
    return r506488::looksLikeExchangeFile(bytes);
}

Job R506488Format::readFile(Input input, const OpenOptions& options, const Progress& progress) const {
    r506488::ExchangeFile file;
    RecordProblems problems;
    Board board;
    try {
        file = r506488::readExchangeFile(input.bytes, options.encoding);
        board = r506488::boardOfElements(file, problems, progress);
    } catch (const Error& error) {
        throw Error(Tr::tr("%1: %2").arg(input.name, error.message()));
    }
    if (board.features.empty() && board.points.empty() && board.outlines.empty()) {
        const std::vector<Diagnostic> causes = problems.take();
        throw Error(Tr::tr("%1 has no R 50-64-88 conductor, pad, hole or outline that can be read. %2")
                        .arg(input.name, causes.empty() ? QString() : causes.back().message)
                        .trimmed());
    }
    problems.note(0, Tr::tr("The reader of R 50-64-88 has been tested on rebuilt files only. Compare the board with "
                            "its drawing."));
    Job job{.properties = std::move(file.passport)};
    job.layers.resize(static_cast<std::size_t>(board.layerCount));
    job.images.push_back({1, job.boards.add(std::move(board)), {}});
    finishTextJob(job, {input.path, input.name, r506488Format, "generic"}, file.text, problems);
    return job;
}

} // namespace coppertrace

#include "core/formats/common/text_job.h"

#include <QFileInfo>

namespace coppertrace {

void finishTextJob(Job& job, const SourceFile& source, const DecodedText& text, RecordProblems& problems) {
    job.name = QFileInfo(source.name).completeBaseName();
    for (Board& board : job.boards) {
        board.name = job.name;
    }
    job.sources = {source};
    job.properties.push_back({"Encoding", text.encoding});
    problems.note(0, text.note());
    job.diagnostics = problems.take();
}

} // namespace coppertrace

#pragma once

#include "core/formats/common/record_problems.h"
#include "core/input/text_decoding.h"
#include "core/model/job.h"

namespace coppertrace {

// How much of a text file is searched for a record that shows its format.
inline constexpr qsizetype recognitionSample = 262'144;

// Gives a job that was read from one text file its name, source, encoding and diagnostics.
void finishTextJob(Job& job, const SourceFile& source, const DecodedText& text, RecordProblems& problems);

} // namespace coppertrace

#pragma once

#include "core/formats/excellon/drill_survey.h"

namespace coppertrace::excellon {

// Every way to read a file's numbers that it allows, likeliest first. No two give the same holes. Never empty.
[[nodiscard]] std::vector<NumberFormat> possibleFormats(const DrillSurvey& survey, const DrillHints& hints);

} // namespace coppertrace::excellon

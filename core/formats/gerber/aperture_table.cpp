#include "core/formats/gerber/aperture_table.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/image_builder.h"
#include "core/formats/gerber/numbers.h"
#include "core/input/lines.h"

namespace coppertrace::gerber {
namespace {

constexpr std::size_t maxVerticesOfApertures = 5'000'000;

std::vector<double> apertureParameters(std::string_view text) {
    std::vector<double> parameters;
    while (!trimmed(text).empty()) {
        const std::string_view field = text.substr(0, text.find_first_of("Xx"));
        const std::optional<double> value = parseDecimal(field);
        if (!value) {
            throw Error(Tr::tr("\"%1\" is not a number.").arg(excerptForMessage(field)));
        }
        parameters.push_back(*value);
        text.remove_prefix(std::min(field.size() + 1, text.size()));
    }
    return parameters;
}

} // namespace

Macro& ApertureTable::defineMacro(std::string_view name) {
    return *(m_macros[std::string(trimmed(name))] = std::make_shared<Macro>());
}

void ApertureTable::define(std::string_view definition, std::optional<bool> metric, const std::string& function) {
    const std::size_t nameStart = std::min(definition.find_first_not_of("0123456789", 1), definition.size());
    const auto code = definition.starts_with('D') ? parseInteger(definition.substr(1, nameStart - 1)) : std::nullopt;
    if (!code) {
        throw Error(Tr::tr("The aperture has no number."));
    }
    const std::size_t comma = std::min(definition.find(','), definition.size());
    Entry entry{.aperture = {.function = function},
                .kind = std::string(trimmed(definition.substr(nameStart, comma - nameStart))),
                .parameters = std::string(definition.substr(std::min(comma + 1, definition.size()))),
                .metric = metric};
    if (const auto macro = m_macros.find(entry.kind); macro != m_macros.end()) {
        entry.macro = macro->second;
    }
    m_entries[*code] = std::move(entry);
}

void ApertureTable::defineBlock(std::int64_t code, std::size_t block, const std::string& function) {
    m_entries[code] = {.aperture = {.function = function, .block = block}, .isReady = true};
}

ApertureShape ApertureTable::shapeOf(const Entry& entry, bool metric) const {
    const double unit = nanometresPerUnit(entry.metric.value_or(metric));
    const std::vector<double> parameters = apertureParameters(entry.parameters);
    if (entry.kind == "C" || entry.kind == "R" || entry.kind == "O" || entry.kind == "P") {
        return standardAperture(entry.kind.front(), parameters, unit);
    }
    // Some files define a macro only after the apertures that use it.
    const auto later = m_macros.find(entry.kind);
    if (!entry.macro && later == m_macros.end()) {
        throw Error(Tr::tr("Its macro \"%1\" is not defined.").arg(excerptForMessage(entry.kind)));
    }
    return combinePrimitives(evaluateMacro(entry.macro ? *entry.macro : *later->second, parameters, unit));
}

const Aperture& ApertureTable::find(std::int64_t code, bool metric) {
    const auto found = m_entries.find(code);
    if (found == m_entries.end()) {
        throw Error(Tr::tr("It is not defined."));
    }
    Entry& entry = found->second;
    if (!entry.isReady) {
        entry.isReady = true;
        try {
            entry.aperture.shape = shapeOf(entry, metric);
            m_work += entry.aperture.shape.work;
        } catch (const Error& error) {
            entry.problem = error.message();
            // It may have failed after much work.
            m_work += maxVerticesOfApertures / 100;
        }
        if (m_work > maxVerticesOfApertures) {
            throw FatalProblem(Tr::tr("Too many of the apertures are very complex or cannot be read."));
        }
    }
    if (!entry.problem.isEmpty()) {
        throw Error(entry.problem);
    }
    return entry.aperture;
}

} // namespace coppertrace::gerber

#pragma once

#include "core/formats/gerber/aperture.h"

#include <QString>

#include <map>
#include <memory>
#include <optional>

namespace coppertrace::gerber {

struct Aperture {
    std::string function;             // of its .AperFunction
    std::optional<std::size_t> block; // for a block aperture, as ImageBuilder numbers it
    ApertureShape shape;
};

// A file's macros and apertures. An aperture is worked out on first use, so one that is never used cannot be wrong.
class ApertureTable {
public:
    // The words that are added to the result become its body.
    [[nodiscard]] Macro& defineMacro(std::string_view name);
    // Takes what follows "AD". `metric` is empty where the file has not yet given its unit. Throws an Error.
    void define(std::string_view definition, std::optional<bool> metric, const std::string& function);
    void defineBlock(std::int64_t code, std::size_t block, const std::string& function);

    // Throws an Error with the cause alone, or a FatalProblem.
    [[nodiscard]] const Aperture& find(std::int64_t code, bool metric);

private:
    struct Entry {
        Aperture aperture;
        bool isReady = false;
        QString problem;

        std::string kind;
        std::shared_ptr<const Macro> macro;
        std::string parameters;
        std::optional<bool> metric;
    };

    [[nodiscard]] ApertureShape shapeOf(const Entry& entry, bool metric) const;

    std::map<std::string, std::shared_ptr<Macro>, std::less<>> m_macros;
    std::map<std::int64_t, Entry> m_entries;
    std::size_t m_work = 0;
};

} // namespace coppertrace::gerber

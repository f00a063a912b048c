#pragma once

#include "core/formats/common/record_problems.h"
#include "core/formats/gerber/plotter.h"
#include "core/formats/gerber/word_reader.h"

#include <set>

namespace coppertrace::gerber {

// Carries out a file's words in turn. A word that cannot be understood is reported and skipped.
class Interpreter {
public:
    explicit Interpreter(const Limits& limits) : m_builder(limits), m_plotter(m_builder, m_attributes) {}

    // These two throw FatalProblem.
    void run(const Word& word);
    [[nodiscard]] Image finish(std::string_view unread, const Progress& progress);

    // After M02.
    [[nodiscard]] bool hasEnded() const { return m_ended; }

private:
    struct CoordinateFormat {
        std::array<int, 2> wholeDigits{}; // of x and of y
        std::array<int, 2> decimalDigits{};
        bool countsFromLeft = false;
    };
    // A block aperture or a step and repeat that is not yet closed.
    struct OpenBlock {
        std::optional<std::int64_t> apertureCode;
        std::string function;
        Point imageOffset; // which applies where the block is flashed, and so not inside it
        ImageBuilder::Use repeat;
    };

    // In interpreter.cpp.
    void runCodes(const Codes& codes);
    void setMode(std::int64_t code);
    void operate(const Codes& codes);
    [[nodiscard]] Length coordinate(std::string_view number, std::size_t axis);
    [[nodiscard]] const Aperture* currentAperture();
    [[nodiscard]] bool isMetric();
    void reportDamage(const QString& message);

    // In extended_commands.cpp.
    void runExtended(const Word& word);
    [[nodiscard]] bool runImageCommand(std::string_view name, std::string_view rest);
    void setFormat(std::string_view text);
    void beginOrEndBlock(std::string_view text);
    void beginOrEndRepeat(std::string_view text);
    void closeInnermostBlock();

    ImageBuilder m_builder;
    AttributeState m_attributes;
    Plotter m_plotter;
    ApertureTable m_apertures;
    RecordProblems m_problems;

    std::optional<CoordinateFormat> m_format;
    std::optional<bool> m_metric;
    bool m_incremental = false;
    bool m_inverted = false;
    Angle m_imageRotation;

    std::int64_t m_operation = 2; // coordinates with no D code repeat the last
    std::int64_t m_apertureCode = 0;
    const Aperture* m_aperture = nullptr; // of that code, once it has been used
    std::set<std::int64_t> m_brokenApertures;

    Macro* m_macro = nullptr;
    std::uint32_t m_macroGroup = 0;
    std::vector<OpenBlock> m_blocks;

    std::uint32_t m_commentLine = 0;
    bool m_stopped = false; // by M00, which ends a file only if nothing is drawn after it
    bool m_ended = false;
    bool m_damaged = false;
};

} // namespace coppertrace::gerber

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/interpreter.h"
#include "core/formats/gerber/numbers.h"

namespace coppertrace::gerber {
namespace {

[[noreturn]] void refuseParameters() {
    throw Error(Tr::tr("The command has a value that is not allowed."));
}

// The number after a letter, as in "A1.5B0".
double numberAfter(char letter, std::string_view text, double ifAbsent) {
    const std::size_t at = text.find(letter);
    if (at == std::string_view::npos) {
        return ifAbsent;
    }
    text.remove_prefix(at + 1);
    const std::optional<double> number = parseDecimal(takeNumber(text));
    if (!number) {
        refuseParameters();
    }
    return *number;
}

double scaleFactor(std::optional<double> value) {
    if (!value || *value < 1e-4 || *value > 1e4) {
        refuseParameters();
    }
    return *value;
}

Angle angleIn(std::string_view text) {
    const std::optional<double> degrees = parseDecimal(text);
    if (!degrees) {
        refuseParameters();
    }
    return Angle::fromDegrees(std::fmod(*degrees, 360));
}

// True for the first of two words, and false for the second.
bool isFirstOf(std::string_view text, std::string_view first, std::string_view second) {
    if (!startsWithAnyCase(text, first) && !startsWithAnyCase(text, second)) {
        refuseParameters();
    }
    return startsWithAnyCase(text, first);
}

} // namespace

void Interpreter::runExtended(const Word& word) {
    if (word.group == m_macroGroup) {
        // A comment may not hold a "*", but some do. What follows it is neither a primitive nor an assignment.
        if (word.text.starts_with("0 ")) {
            m_commentLine = word.line;
        } else if (word.line != m_commentLine || word.text.find_first_of(",=") != std::string_view::npos) {
            m_macro->emplace_back(word.text);
        }
        return;
    }
    const std::string_view name = word.text.substr(0, 2);
    const std::string_view rest = trimmed(word.text.substr(name.size()));
    PlotState& state = m_plotter.state();
    if (const std::optional<AttributeCommand> attribute = parseAttribute(word.text)) {
        m_attributes.apply(*attribute);
    } else if (name == "AD") {
        m_apertures.define(rest, m_metric, m_attributes.function());
    } else if (name == "AM") {
        m_macro = &m_apertures.defineMacro(rest);
        m_macroGroup = word.group;
    } else if (name == "AB") {
        beginOrEndBlock(rest);
    } else if (name == "SR") {
        beginOrEndRepeat(rest);
    } else if (name == "LP") {
        state.dark = isFirstOf(rest, "D", "C");
    } else if (name == "LM") {
        state.mirrorsX = rest.starts_with('X');
        state.mirrorsY = rest.ends_with('Y');
    } else if (name == "LR") {
        state.rotation = angleIn(rest);
    } else if (name == "LS") {
        state.scale = scaleFactor(parseDecimal(rest));
    } else if (name == "FS") {
        setFormat(rest);
    } else if (name == "MO") {
        m_metric = isFirstOf(rest, "MM", "IN");
    } else if (!runImageCommand(name, rest)) {
        throw Error(Tr::tr("The command is not known."));
    }
    // A definition may have replaced the aperture in use.
    m_aperture = nullptr;
}

// The commands that the format has given up.
bool Interpreter::runImageCommand(std::string_view name, std::string_view rest) {
    PlotState& state = m_plotter.state();
    if (name == "IP") {
        m_inverted = isFirstOf(rest, "NEG", "POS");
    } else if (name == "IR") {
        m_imageRotation = angleIn(rest);
    } else if (name == "MI") {
        state.axisSigns = {numberAfter('A', rest, 0) != 0 ? -1.0 : 1.0, numberAfter('B', rest, 0) != 0 ? -1.0 : 1.0};
    } else if (name == "SF") {
        state.axisScales = {scaleFactor(numberAfter('A', rest, 1)), scaleFactor(numberAfter('B', rest, 1))};
    } else if (name == "OF" || name == "IO") {
        // An offset of zero often comes before the unit.
        const Vector offset{numberAfter('A', rest, 0), numberAfter('B', rest, 0)};
        const double unit = offset.length() == 0 ? 0 : nanometresPerUnit(isMetric());
        state.imageOffset = {checkedPlace(offset.x * unit), checkedPlace(offset.y * unit)};
    } else {
        // Names, and what concerns only the plotter and its film. A knockout with no values ends one.
        static constexpr std::array<std::string_view, 6> ignored{"IN", "LN", "AS", "IC", "IJ", "PF"};
        return std::ranges::find(ignored, name) != ignored.end() || (name == "KO" && rest.empty());
    }
    return true;
}

void Interpreter::setFormat(std::string_view text) {
    CoordinateFormat format;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const std::size_t at = text.find(axis == 0 ? 'X' : 'Y');
        if (at == std::string_view::npos || at + 2 >= text.size() || !isDigit(text[at + 1]) || !isDigit(text[at + 2])) {
            refuseParameters();
        }
        format.wholeDigits[axis] = text[at + 1] - '0';
        format.decimalDigits[axis] = text[at + 2] - '0';
    }
    const std::string_view letters = text.substr(0, text.find('X'));
    format.countsFromLeft = letters.find('T') != std::string_view::npos;
    m_incremental = letters.find('I') != std::string_view::npos;
    m_format = format;
}

void Interpreter::closeInnermostBlock() {
    OpenBlock block = std::move(m_blocks.back());
    m_blocks.pop_back();
    block.repeat.block = m_builder.closeBlock();
    if (block.apertureCode) {
        m_apertures.defineBlock(*block.apertureCode, block.repeat.block, block.function);
        m_plotter.state().imageOffset = block.imageOffset;
    } else {
        m_builder.use(block.repeat);
    }
}

void Interpreter::beginOrEndBlock(std::string_view text) {
    if (text.empty()) {
        if (!m_blocks.empty() && !m_blocks.back().apertureCode) {
            closeInnermostBlock();
        }
        if (m_blocks.empty()) {
            throw Error(Tr::tr("No block is open."));
        }
        closeInnermostBlock();
        return;
    }
    const std::optional<std::int64_t> code = parseInteger(text.substr(1));
    if (!code || !text.starts_with('D')) {
        refuseParameters();
    }
    m_builder.openBlock();
    Point& imageOffset = m_plotter.state().imageOffset;
    m_blocks.push_back({.apertureCode = code, .function = m_attributes.function(), .imageOffset = imageOffset});
    imageOffset = {};
}

void Interpreter::beginOrEndRepeat(std::string_view text) {
    if (!m_blocks.empty() && !m_blocks.back().apertureCode) {
        closeInnermostBlock();
    }
    const auto count = [&](char letter) {
        return static_cast<std::int64_t>(std::clamp(numberAfter(letter, text, 1), 1.0, 1e9));
    };
    ImageBuilder::Use repeat{.columns = count('X'), .rows = count('Y')};
    if (repeat.columns > 1 || repeat.rows > 1) {
        const double unit = nanometresPerUnit(isMetric());
        repeat.step = {checkedPlace(numberAfter('I', text, 0) * unit), checkedPlace(numberAfter('J', text, 0) * unit)};
        m_builder.openBlock();
        m_blocks.push_back({.repeat = repeat});
    }
}

} // namespace coppertrace::gerber

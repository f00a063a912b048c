#include "core/formats/gerber/interpreter.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/numbers.h"

namespace coppertrace::gerber {

void Interpreter::reportDamage(const QString& message) {
    m_damaged = true;
    m_problems.warn(m_plotter.state().line, message);
}

void Interpreter::run(const Word& word) {
    m_plotter.state().line = word.line;
    try {
        if (const std::optional<std::string_view> comment = word.comment()) {
            m_commentLine = word.line;
            if (const std::optional<AttributeCommand> attribute = attributeInComment(*comment)) {
                m_attributes.apply(*attribute);
            }
        } else if (word.isExtended()) {
            runExtended(word);
        } else if (const std::optional<Codes> codes = splitCodes(word.text)) {
            m_commentLine = 0;
            runCodes(*codes);
        } else if (word.line != m_commentLine) { // otherwise it is the rest of a comment with a "*" in it
            throw Error(Tr::tr("The command is not known."));
        }
    } catch (const Error& error) {
        m_damaged = true;
        m_problems.skipped({word.text, word.line}, error.message());
    }
}

void Interpreter::runCodes(const Codes& codes) {
    for (const std::string_view mode : codes.g) {
        if (!mode.empty()) {
            setMode(parseInteger(mode).value_or(-1));
        }
    }
    const std::int64_t code = codes.d.empty() ? 0 : parseInteger(codes.d).value_or(-1);
    if (code < 0) {
        throw Error(Tr::tr("The command is not known."));
    }
    const bool isOperation = code >= 1 && code <= 3;
    if (isOperation) {
        m_operation = code;
    } else if (code > 3) {
        m_apertureCode = code;
        m_aperture = nullptr;
    }
    if (isOperation || codes.hasCoordinates()) {
        operate(codes);
    }
    if (!codes.m.empty()) {
        const std::optional<std::int64_t> stop = parseInteger(codes.m);
        m_ended = stop == 2 || stop == 30;
        m_stopped = m_stopped || stop == 0;
    }
}

void Interpreter::setMode(std::int64_t code) {
    PlotState& state = m_plotter.state();
    switch (code) {
    case 1:
        state.interpolation = Interpolation::Straight;
        break;
    case 2:
    case 3:
        state.interpolation = code == 2 ? Interpolation::Clockwise : Interpolation::CounterClockwise;
        break;
    case 36:
        m_plotter.beginRegion();
        break;
    case 37:
        m_plotter.endRegion();
        break;
    case 70:
    case 71:
        m_metric = code == 71;
        break;
    case 74:
    case 75:
        state.quadrants = code == 74 ? QuadrantMode::Single : QuadrantMode::Multiple;
        break;
    case 90:
    case 91:
        m_incremental = code == 91;
        break;
    case 0: // these three only prepare for the D code that follows
    case 54:
    case 55:
        break;
    default:
        throw Error(Tr::tr("The command is not known."));
    }
}

bool Interpreter::isMetric() {
    if (!m_metric) {
        m_metric = false;
        m_problems.warn(m_plotter.state().line, Tr::tr("The file does not give its unit. It is read in inches."));
    }
    return *m_metric;
}

Length Interpreter::coordinate(std::string_view number, std::size_t axis) {
    if (number.empty()) {
        return {};
    }
    if (!m_format) {
        throw FatalProblem(Tr::tr("The file does not give the format of its coordinates. It may be in the old form "
                                  "RS-274D. Export it again as RS-274X or Gerber X2."));
    }
    const double value =
        fixedPointValue(number, m_format->wholeDigits[axis], m_format->decimalDigits[axis], m_format->countsFromLeft);
    return checkedPlace(value * nanometresPerUnit(isMetric()));
}

const Aperture* Interpreter::currentAperture() {
    if (m_aperture == nullptr) {
        try {
            m_aperture = &m_apertures.find(m_apertureCode, isMetric());
        } catch (const Error& error) {
            if (m_brokenApertures.insert(m_apertureCode).second) {
                reportDamage(m_apertureCode == 0 ? Tr::tr("Something is drawn before an aperture is selected.")
                                                 : Tr::tr("What aperture D%1 draws is missing. %2")
                                                       .arg(QString::number(m_apertureCode), error.message()));
            }
        }
    }
    return m_aperture;
}

void Interpreter::operate(const Codes& codes) {
    m_stopped = false;
    const auto along = [&](Length now, std::string_view number, std::size_t axis) {
        const Length value = coordinate(number, axis);
        return m_incremental || number.empty() ? checkedPlace((now + value).real()) : value;
    };
    const Point target{along(m_plotter.position().x, codes.x, 0), along(m_plotter.position().y, codes.y, 1)};
    const Point arcOffset{coordinate(codes.i, 0), coordinate(codes.j, 1)};
    if (m_operation == 1 && m_plotter.isInRegion()) {
        m_plotter.extendContour(target, arcOffset);
        return;
    }
    const Aperture* aperture = m_operation == 2 ? nullptr : currentAperture();
    const auto code = static_cast<std::uint32_t>(m_apertureCode);
    if (aperture == nullptr) {
        m_plotter.moveTo(target);
    } else if (m_operation == 1) {
        m_plotter.drawTo(target, arcOffset, *aperture, code);
    } else {
        m_plotter.flashAt(target, *aperture, code);
    }
}

Image Interpreter::finish(std::string_view unread, const Progress& progress) {
    if (!m_ended && !m_stopped) {
        reportDamage(Tr::tr("The file has no end mark (%1). It may be cut short.").arg(u"M02"));
    } else if (unread.find("D01*") != std::string_view::npos || unread.find("D03*") != std::string_view::npos) {
        reportDamage(Tr::tr("The file goes on after its end mark. The rest is not read."));
    } else if (m_plotter.isInRegion() ||
               std::ranges::any_of(m_blocks, [](const OpenBlock& block) { return block.apertureCode.has_value(); })) {
        reportDamage(Tr::tr("A region or a block is not closed at the end of the file."));
    }
    while (!m_blocks.empty()) {
        closeInnermostBlock();
    }
    Image image = m_builder.finish(m_imageRotation, m_attributes.takeTable(), progress);
    if (image.objects.empty() && !m_format && !m_problems.firstCause().isEmpty()) {
        throw FatalProblem(Tr::tr("This is not a Gerber file."));
    }
    image.inverted = m_inverted;
    image.damaged = m_damaged;
    image.diagnostics = m_problems.take();
    return image;
}

} // namespace coppertrace::gerber

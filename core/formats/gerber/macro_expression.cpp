#include "core/formats/gerber/macro_expression.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/numbers.h"
#include "core/input/lines.h"

#include <cmath>

namespace coppertrace::gerber {
namespace {

class ExpressionParser {
public:
    ExpressionParser(std::string_view text, const MacroVariables& variables)
        : m_whole(text), m_rest(text), m_variables(variables) {}

    double evaluate() {
        const double value = sum(0);
        require(trimmed(m_rest).empty() && std::isfinite(value));
        return value;
    }

private:
    static constexpr int maxDepth = 64;

    void require(bool holds) const {
        if (!holds) {
            throw Error(Tr::tr("The expression \"%1\" has no value.").arg(excerptForMessage(m_whole)));
        }
    }

    bool take(char wanted) {
        m_rest = trimmed(m_rest);
        const bool found = !m_rest.empty() && asciiUpper(m_rest.front()) == wanted;
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    double sum(int depth) {
        for (double value = product(depth);;) {
            if (take('+')) {
                value += product(depth);
            } else if (take('-')) {
                value -= product(depth);
            } else {
                return value;
            }
        }
    }

    double product(int depth) {
        for (double value = factor(depth);;) {
            if (take('X')) {
                value *= factor(depth);
            } else if (take('/')) {
                const double divisor = factor(depth);
                require(divisor != 0);
                value /= divisor;
            } else {
                return value;
            }
        }
    }

    double factor(int depth) {
        require(depth < maxDepth);
        if (take('-')) {
            return -factor(depth + 1);
        }
        if (take('+')) {
            return factor(depth + 1);
        }
        if (take('(')) {
            const double value = sum(depth + 1);
            require(take(')'));
            return value;
        }
        const bool isVariable = take('$');
        const std::optional<double> number = parseDecimal(takeNumber(m_rest));
        require(number && (!isVariable || std::abs(*number) < 1e9));
        if (isVariable) {
            const auto variable = m_variables.find(static_cast<int>(*number));
            return variable == m_variables.end() ? 0 : variable->second;
        }
        // The format has no exponents, but exporters that print tiny numbers write them.
        return take('E') ? *number * std::pow(10.0, parseDecimal(takeNumber(m_rest)).value_or(NAN)) : *number;
    }

    std::string_view m_whole;
    std::string_view m_rest;
    const MacroVariables& m_variables;
};

} // namespace

double evaluateExpression(std::string_view expression, const MacroVariables& variables) {
    return ExpressionParser(expression, variables).evaluate();
}

} // namespace coppertrace::gerber

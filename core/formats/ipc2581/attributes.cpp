#include "core/formats/ipc2581/attributes.h"

#include "core/base/tr.h"

#include <algorithm>
#include <charconv>

namespace coppertrace::ipc2581 {
namespace {

[[noreturn]] void rejectValue(Node node, const char* attribute, const QString& sentence) {
    throw BadElement(node, sentence.arg(node.name(), attribute, excerptForMessage(textOf(node, attribute))));
}

} // namespace

bool isOneOf(Name value, std::initializer_list<Name> choices) {
    return std::ranges::any_of(choices, [&](Name choice) { return equalsAnyCase(value, choice); });
}

bool flagOf(Node node, const char* attribute, bool fallback) {
    const Name text = trimmed(textOf(node, attribute));
    if (text.empty()) {
        return fallback;
    }
    const bool set = isOneOf(text, {"true", "1"});
    if (!set && !isOneOf(text, {"false", "0"})) {
        rejectValue(node, attribute, Tr::tr("%1 has %2=\"%3\", which is neither true nor false."));
    }
    return set;
}

double numberOf(Node node, const char* attribute, std::optional<double> fallback) {
    Name text = trimmed(textOf(node, attribute));
    if (text.empty()) {
        if (!fallback) {
            throw BadElement(node, Tr::tr("%1 has no %2.").arg(node.name(), attribute));
        }
        return *fallback;
    }
    if (text.front() == '+') {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) {
        rejectValue(node, attribute, Tr::tr("%1 has %2=\"%3\", which is not a number."));
    }
    return value;
}

int countOf(Node node, const char* attribute, int fallback, int most) {
    const double value = numberOf(node, attribute, fallback);
    if (value < 0 || value > most || value != std::floor(value)) {
        rejectValue(node, attribute, Tr::tr("%1 has %2=\"%3\", which is not a usable count."));
    }
    return static_cast<int>(value);
}

std::optional<Units> Units::named(Name name) {
    if (isOneOf(name, {"MILLIMETER", "MM"})) {
        return Units{1e6};
    }
    if (isOneOf(name, {"INCH"})) {
        return Units{25.4e6};
    }
    return isOneOf(name, {"MICRON"}) ? std::optional(Units{1e3}) : std::nullopt;
}

Length Units::length(Node node, const char* attribute, std::optional<double> fallback) const {
    const double value = numberOf(node, attribute, fallback) * nanometres;
    if (std::abs(value) > farthestCoordinate.real()) {
        rejectValue(node, attribute, Tr::tr("%1 has %2=\"%3\", which is more than 100 metres."));
    }
    return Length::rounded(value);
}

Length Units::size(Node node, const char* attribute, std::optional<double> fallback) const {
    const Length value = length(node, attribute, fallback);
    if (value < Length()) {
        rejectValue(node, attribute, Tr::tr("%1 has %2=\"%3\", which is a negative size."));
    }
    return value;
}

Point Units::point(Node node, const char* x, const char* y) const {
    return {length(node, x), length(node, y)};
}

} // namespace coppertrace::ipc2581

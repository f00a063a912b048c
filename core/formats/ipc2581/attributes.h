#pragma once

#include "core/formats/ipc2581/xml_document.h"
#include "core/input/lines.h"

// What cannot be read throws BadElement.
namespace coppertrace::ipc2581 {

// Text within the document. It lives as long as the document does.
using Name = std::string_view;

[[nodiscard]] inline Name tagOf(Node node) {
    return node.name();
}

// Empty where the attribute is missing.
[[nodiscard]] inline Name textOf(Node node, const char* attribute) {
    return node.attribute(attribute).value();
}

// In any letter case.
[[nodiscard]] bool isOneOf(Name value, std::initializer_list<Name> choices);
[[nodiscard]] bool flagOf(Node node, const char* attribute, bool fallback = false);
[[nodiscard]] double numberOf(Node node, const char* attribute, std::optional<double> fallback = {});
[[nodiscard]] int countOf(Node node, const char* attribute, int fallback, int most);

// No board is this large, and sums of such lengths cannot overflow.
inline constexpr Length farthestCoordinate = 100'000_mm;

// The unit of the header or of one dictionary.
struct Units {
    double nanometres = 1e6;

    [[nodiscard]] static std::optional<Units> named(Name name);

    [[nodiscard]] Length length(Node node, const char* attribute, std::optional<double> fallback = {}) const;
    // A length that may not be negative.
    [[nodiscard]] Length size(Node node, const char* attribute, std::optional<double> fallback = {}) const;
    [[nodiscard]] Point point(Node node, const char* x = "x", const char* y = "y") const;
    // The origin where there is no such element.
    [[nodiscard]] Point location(Node node) const { return node ? point(node) : Point(); }
};

} // namespace coppertrace::ipc2581

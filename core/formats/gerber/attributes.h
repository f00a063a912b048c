#pragma once

#include "core/formats/gerber/gerber_image.h"

#include <string>
#include <string_view>
#include <unordered_map>

namespace coppertrace::gerber {

// An X2 command such as "TO.P,U1,3".
struct AttributeCommand {
    char kind = 'F';         // F, A, O or D
    std::string_view name;   // ".P"
    std::string_view values; // "U1,3"

    // With their escapes undone.
    [[nodiscard]] QStringList fields() const;
};

[[nodiscard]] std::optional<AttributeCommand> parseAttribute(std::string_view command);
// The same from the text of a comment, such as " #@! TO.P,U1,3".
[[nodiscard]] std::optional<AttributeCommand> attributeInComment(std::string_view comment);

// The aperture and object attributes in force at one place in a file.
class AttributeState {
public:
    void apply(const AttributeCommand& command);

    // What an aperture or region defined now is for.
    [[nodiscard]] const std::string& function() const { return m_function; }
    // For an object drawn now, with an aperture that is for this.
    [[nodiscard]] Id<Attributes> current(const std::string& function);
    [[nodiscard]] Table<Attributes> takeTable() { return std::move(m_table); }

private:
    std::string m_function;
    std::optional<std::string> m_nets;
    std::string m_pin;
    std::string m_part;

    // Most objects have the attributes of the one before.
    std::optional<Id<Attributes>> m_last;
    std::string m_lastFunction;

    std::unordered_map<std::string, Id<Attributes>> m_ids;
    Table<Attributes> m_table;
};

} // namespace coppertrace::gerber

#include "core/formats/gerber/attributes.h"

#include "core/input/lines.h"

namespace coppertrace::gerber {
namespace {

// The format writes \u002C or \U0001F600, and KiCad 5 wrote \002C.
QString unescapedField(QString field) {
    if (field.size() >= 2 && field.startsWith(u'"') && field.endsWith(u'"')) {
        field = field.mid(1, field.size() - 2);
    }
    for (qsizetype at = field.indexOf(u'\\'); at >= 0; at = field.indexOf(u'\\', at + 1)) {
        const QStringView after = QStringView(field).mid(at + 1);
        const qsizetype marks = after.startsWith(u'u', Qt::CaseInsensitive) ? 1 : 0;
        const qsizetype length = after.startsWith(u'U') ? 8 : 4;
        const QStringView digits = after.mid(marks, length);
        bool isNumber = false;
        const char32_t code = digits.toUInt(&isNumber, 16);
        if (isNumber && digits.size() == length && code >= ' ' && code <= QChar::LastValidCodePoint) {
            field.replace(at, 1 + marks + length, QStringView(QChar::fromUcs4(code)).toString());
        }
    }
    return field;
}

QStringList splitFields(std::string_view values) {
    QString text = toQString(values);
    if (text.contains(QChar::ReplacementCharacter)) {
        text = QString::fromLatin1(values.data(), static_cast<qsizetype>(values.size()));
    }
    QStringList fields = text.split(u',');
    for (QString& field : fields) {
        field = unescapedField(field.trimmed());
    }
    return fields;
}

} // namespace

QStringList AttributeCommand::fields() const {
    return splitFields(values);
}

std::optional<AttributeCommand> parseAttribute(std::string_view command) {
    if (command.size() < 2 || command[0] != 'T' ||
        std::string_view("FAOD").find(command[1]) == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t comma = std::min(command.find(','), command.size());
    return AttributeCommand{command[1], trimmed(command.substr(2, comma - 2)),
                            trimmed(command.substr(std::min(comma + 1, command.size())))};
}

std::optional<AttributeCommand> attributeInComment(std::string_view comment) {
    comment = trimmed(comment);
    if (!comment.starts_with("#@!")) {
        return std::nullopt;
    }
    comment = trimmed(comment.substr(3));
    comment.remove_prefix(comment.starts_with('%') ? 1 : 0);
    return parseAttribute(comment);
}

void AttributeState::apply(const AttributeCommand& command) {
    const bool deletes = command.kind == 'D';
    const auto concerns = [&](char kind, std::string_view name) {
        return deletes ? command.name.empty() || command.name == name : command.kind == kind && command.name == name;
    };
    const std::string_view values = deletes ? std::string_view() : command.values;
    if (concerns('A', ".AperFunction")) {
        m_function = values.substr(0, values.find(','));
    }
    if (concerns('O', ".N")) {
        m_nets = deletes ? std::nullopt : std::optional<std::string>(values);
    }
    if (concerns('O', ".P")) {
        m_pin = values;
    }
    if (concerns('O', ".C")) {
        m_part = values;
    }
    m_last.reset();
}

Id<Attributes> AttributeState::current(const std::string& function) {
    if (m_last && function == m_lastFunction) {
        return *m_last;
    }
    m_lastFunction = function;
    if (function.empty() && !m_nets && m_pin.empty() && m_part.empty()) {
        return m_last.emplace();
    }
    const auto [entry, isNew] =
        m_ids.try_emplace(function + '*' + m_pin + '*' + m_part + (m_nets ? '*' + *m_nets : std::string()));
    if (isNew) {
        QStringList nets = splitFields(m_nets.value_or(""));
        nets.removeIf([](const QString& net) { return net.isEmpty() || net == u"N/C"; });
        const QStringList pin = splitFields(m_pin.empty() ? m_part : m_pin);
        entry->second = m_table.add({.nets = nets,
                                     .statesNet = m_nets.has_value(),
                                     .part = pin.value(0),
                                     .pin = m_pin.empty() ? QString() : pin.value(1),
                                     .function = toQString(function)});
    }
    return m_last.emplace(entry->second);
}

} // namespace coppertrace::gerber

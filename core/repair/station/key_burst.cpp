#include "core/repair/station/key_burst.h"

#include <QRegularExpression>

namespace coppertrace {
namespace {

// A USB meter types as fast as a scanner. A long number with neither a decimal sign nor a unit is taken as a serial.
bool looksLikeReading(const QString& text) {
    static const QRegularExpression reading(
        QStringLiteral(
            R"(^[-+<>]?\s*(\d{1,4}|\d*[.,]\d+(e[-+]?\d+)?|[0O]\.?L)\s*[muµμk]?\s*(Ω|\x{2126}|ohms?|R|V|A)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    return reading.match(text).hasMatch();
}

// Password managers and text expanders type these as fast as a scanner.
bool looksLikeAddress(const QString& text) {
    return text.startsWith(u'/') || text.startsWith(u"~/") || text.contains(u":\\") || text.startsWith(u"postgres");
}

} // namespace

bool KeyBurst::continuesAt(Time time) const {
    return !m_text.isEmpty() && time >= m_last && time - m_last <= longestWait();
}

KeyBurst::Time KeyBurst::longestWait() const {
    // A wireless scanner or a remote desktop pauses now and then, but most of its keys are fast.
    const bool mayPause = m_fastIntervals >= 2 * (m_slowIntervals + 1);
    return m_scanner.keyInterval * (mayPause ? 3 : 1);
}

void KeyBurst::add(const QString& characters, Time time) {
    if (!m_text.isEmpty()) {
        ++(time - m_last <= m_scanner.keyInterval ? m_fastIntervals : m_slowIntervals);
    }
    m_text += characters;
    m_last = time;
}

std::optional<QString> KeyBurst::scannedCode(std::optional<Time> enter) const {
    QString code = m_text;
    const bool hasPrefix = !m_scanner.prefix.isEmpty() && code.startsWith(m_scanner.prefix);
    code.remove(0, hasPrefix ? m_scanner.prefix.size() : 0);
    const bool hasSuffix = !m_scanner.suffix.isEmpty() && code.endsWith(m_scanner.suffix);
    code.chop(hasSuffix ? m_scanner.suffix.size() : 0);
    code = code.trimmed();

    // Two fingers can land together by chance. In a text field, where people type fast, three can.
    const int fast = m_fastIntervals + (enter && *enter - m_last <= m_scanner.keyInterval ? 1 : 0);
    const int leastFast = (m_target == KeyTarget::Commands ? 1 : 2) + (enter ? 0 : 1);
    if (code.isEmpty() || fast < leastFast) {
        return std::nullopt;
    }
    if (m_target == KeyTarget::Commands || hasPrefix || hasSuffix) {
        return code;
    }
    const bool isText = (!enter && m_scanner.sendsEnter) || looksLikeAddress(code) ||
                        (m_target == KeyTarget::MeterReading && looksLikeReading(code));
    return isText ? std::nullopt : std::optional(code);
}

} // namespace coppertrace

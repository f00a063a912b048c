#include "core/repair/station/key_burst.h"

#include <QRegularExpression>

#include <algorithm>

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
    const bool mayPause = m_fastIntervals > 2 * m_slowIntervals;
    return m_scanner.keyInterval * (mayPause ? 3 : 1);
}

void KeyBurst::follow(const KeyBurst& previous, Time time) {
    constexpr qsizetype maxPauses = 4;
    if (!previous.m_text.isEmpty() && time >= previous.m_last && time - previous.m_last <= 6 * m_scanner.keyInterval) {
        m_earlier = previous.m_earlier.mid(std::max<qsizetype>(previous.m_earlier.size() - maxPauses + 1, 0));
        m_earlier << previous.m_text;
    }
}

void KeyBurst::add(const QString& characters, Time time) {
    if (!m_text.isEmpty()) {
        ++(time - m_last <= m_scanner.keyInterval ? m_fastIntervals : m_slowIntervals);
    }
    m_text += characters;
    m_last = time;
}

QString KeyBurst::codeIn(QString text) const {
    text.remove(0, text.startsWith(m_scanner.prefix) ? m_scanner.prefix.size() : 0);
    text.chop(text.endsWith(m_scanner.suffix) ? m_scanner.suffix.size() : 0);
    return text.trimmed();
}

std::optional<Scan> KeyBurst::asScan(std::optional<Time> enter) const {
    const QString code = codeIn(m_text);
    const bool isMarked = (!m_scanner.prefix.isEmpty() && m_text.startsWith(m_scanner.prefix)) ||
                          (!m_scanner.suffix.isEmpty() && m_text.endsWith(m_scanner.suffix));

    // Some scanners wait before they send Enter.
    if (enter && (*enter < m_last || *enter - m_last > 10 * m_scanner.keyInterval)) {
        return std::nullopt;
    }
    // Two fingers can land together by chance. In a text field, where people type fast, three can.
    const bool hasFastEnter = enter && *enter - m_last <= m_scanner.keyInterval;
    const int fast = m_fastIntervals + (hasFastEnter ? 1 : 0);
    const int minFast = (m_target == KeyTarget::Commands ? 1 : 2) + (hasFastEnter ? 0 : 1);
    if (code.isEmpty() || fast < minFast) {
        return std::nullopt;
    }
    const bool isText = (!enter && m_scanner.sendsEnter) || looksLikeAddress(code) ||
                        (m_target == KeyTarget::MeterReading && looksLikeReading(code));
    if (m_target != KeyTarget::Commands && !isMarked && isText) {
        return std::nullopt;
    }
    Scan scan{code};
    for (qsizetype first = 0; first < m_earlier.size(); ++first) {
        scan.longerCodes << codeIn(m_earlier.mid(first).join(QString()) + m_text);
    }
    return scan;
}

} // namespace coppertrace

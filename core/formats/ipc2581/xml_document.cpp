#include "core/formats/ipc2581/xml_document.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/input/text_decoding.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <algorithm>

namespace coppertrace::ipc2581 {
namespace {

constexpr qsizetype prologSize = qsizetype(64) * 1024;
constexpr int deepestElement = 1000;

QString prologOf(QByteArrayView bytes) {
    return QString::fromLatin1(textSample(bytes, prologSize));
}

// Where the root's start tag begins, or -1.
qsizetype rootOffsetIn(const QString& prolog) {
    static const QRegularExpression beforeRoot(
        R"(\A(?:\xEF\xBB\xBF)?(?>\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+(?=<(?:[\w.-]+:)?IPC-2581[\s>/]))",
        QRegularExpression::DotMatchesEverythingOption);
    return beforeRoot.match(prolog).capturedEnd();
}

// Just after the root's end tag, where there is one near the end.
std::optional<qsizetype> rootEndIn(const QByteArray& bytes) {
    static const QRegularExpression endTag(R"(</(?:[\w.-]+:)?IPC-2581\s*>)");
    const qsizetype tailStart = std::max<qsizetype>(bytes.size() - prologSize, 0);
    const QRegularExpressionMatch match = endTag.match(QString::fromLatin1(QByteArrayView(bytes).sliced(tailStart)));
    return match.hasMatch() ? std::optional(tailStart + match.capturedEnd()) : std::nullopt;
}

QString causeOf(pugi::xml_parse_status status) {
    switch (status) {
    case pugi::status_out_of_memory:
        return Tr::tr("There is not enough memory to read it.");
    case pugi::status_bad_attribute:
        return Tr::tr("An attribute is malformed.");
    case pugi::status_end_element_mismatch:
        return Tr::tr("An end tag is missing, or does not match its start tag.");
    case pugi::status_bad_comment:
        return Tr::tr("A comment is malformed.");
    case pugi::status_no_document_element:
        return Tr::tr("There is no root element.");
    default:
        return Tr::tr("A tag is malformed.");
    }
}

// Readers then match on local names alone.
class PrefixStripper : public pugi::xml_tree_walker {
public:
    bool for_each(Node& node) override {
        const std::string_view name = node.name();
        if (const std::size_t colon = name.find(':'); colon != std::string_view::npos) {
            node.set_name(std::string(name.substr(colon + 1)).c_str());
        }
        return true;
    }
};

class DepthGauge : public pugi::xml_tree_walker {
public:
    bool for_each(Node& node) override {
        last = node;
        return depth() < deepestElement;
    }

    Node last;
};

} // namespace

bool looksLikeIpc2581(QByteArrayView bytes) {
    return rootOffsetIn(prologOf(bytes)) >= 0;
}

XmlDocument::XmlDocument(Input input, const QString& encoding)
    : m_name(std::move(input.name)), m_bytes(std::move(input.bytes)) {
    const QString prolog = prologOf(m_bytes);
    if (prolog.left(rootOffsetIn(prolog)).contains("<!ENTITY")) {
        report(Severity::Warning, Node(), Tr::tr("The file declares XML entities. They are never expanded."));
    }
    verifyDigest();
    convertToUtf8(encoding, prolog);
    const std::optional<qsizetype> end = rootEndIn(m_bytes);
    m_bytes.truncate(end.value_or(m_bytes.size()));
    indexLines();
    parse(end.has_value());
}

// Exporters declare UTF-8 and then write their own code page, so only another declaration is believed.
void XmlDocument::convertToUtf8(const QString& encoding, const QString& prolog) {
    static const QRegularExpression declaration(
        R"(\A\s*<\?xml[^>]*encoding\s*=\s*["']((?!(?i:utf|ucs|unicode))[\w.:-]+))");
    const QString declared = declaration.match(prolog).captured(1);
    DecodedText text;
    if (encoding.isEmpty() && !declared.isEmpty() && !m_bytes.isValidUtf8()) {
        try {
            text = decodeText(m_bytes, declared);
        } catch (const Error&) {
            text = decodeText(m_bytes);
        }
    } else {
        text = decodeText(std::move(m_bytes), encoding);
    }
    if (!text.note().isEmpty()) {
        report(Severity::Note, Node(), text.note());
    }
    m_encoding = text.encoding;
    m_bytes = std::move(text.utf8);
}

void XmlDocument::indexLines() {
    const std::string_view text(m_bytes.constData(), m_bytes.size());
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    m_lineStarts.push_back(0);
    for (std::size_t at = text.find(lineEnd); at != std::string_view::npos; at = text.find(lineEnd, at + 1)) {
        m_lineStarts.push_back(static_cast<std::uint32_t>(at + 1));
    }
}

void XmlDocument::verifyDigest() {
    const qsizetype end = rootEndIn(m_bytes).value_or(m_bytes.size());
    const QByteArray trailer = m_bytes.mid(end).trimmed();
    static const QRegularExpression digest(R"(\A[A-Za-z0-9+/]{22}(==)?(?!\S))");
    const QRegularExpressionMatch stated = digest.match(QString::fromLatin1(trailer));
    const qsizetype start = rootOffsetIn(QString::fromLatin1(m_bytes.left(prologSize)));
    if (!stated.hasMatch() || start < 0) {
        if (trailer.contains("IPC-2581")) {
            report(Severity::Warning, Node(), Tr::tr("A second document follows the first. It was not read."));
        }
        return;
    }
    const QByteArray actual =
        QCryptographicHash::hash(QByteArrayView(m_bytes).sliced(start, end - start), QCryptographicHash::Md5);
    if (actual == QByteArray::fromBase64(stated.captured().toLatin1())) {
        report(Severity::Note, Node(), Tr::tr("The MD5 checksum at the end of the file is correct."));
    } else {
        report(Severity::Error, Node(),
               Tr::tr("The MD5 checksum at the end of the file is wrong: the file was changed or damaged after it "
                      "was exported. Do not rely on it until you have a fresh copy."));
    }
}

void XmlDocument::parse(bool hasEndTag) {
    // pugixml knows the five built-in entities and no others, and skips a DTD.
    const pugi::xml_parse_result result =
        m_document.load_buffer_inplace(m_bytes.data(), m_bytes.size(), pugi::parse_escapes, pugi::encoding_utf8);
    if (!result) {
        const std::uint32_t line = lineAt(result.offset).line;
        const qsizetype lineStart = m_lineStarts[line - 1];
        const auto column = 1 + std::count_if(m_bytes.cbegin() + lineStart,
                                              m_bytes.cbegin() + std::min<qsizetype>(result.offset, m_bytes.size()),
                                              [](char byte) { return (byte & 0xC0) != 0x80; });
        const bool cutShort = !hasEndTag && line + 1 >= m_lineStarts.size();
        throw Error(Tr::tr("%1, line %2, column %3: this is not well-formed XML. %4")
                        .arg(m_name, QString::number(line), QString::number(column),
                             cutShort ? Tr::tr("The file ends too soon.") : causeOf(result.status)));
    }
    if (DepthGauge gauge; !m_document.traverse(gauge)) {
        refuse(gauge.last, Tr::tr("Elements are nested more than %1 deep.").arg(deepestElement));
    }
    if (std::string_view(root().name()).ends_with(":IPC-2581")) {
        PrefixStripper stripper;
        m_document.traverse(stripper);
    }
    if (std::string_view(root().name()) != "IPC-2581") {
        refuse(root(), Tr::tr("This is not an IPC-2581 file: its root element is %1.").arg(root().name()));
    }
}

SourceLine XmlDocument::lineAt(std::ptrdiff_t offset) const {
    return {static_cast<std::uint32_t>(std::ranges::upper_bound(m_lineStarts, offset) - m_lineStarts.begin())};
}

SourceLine XmlDocument::lineOf(Node node) const {
    return node ? lineAt(node.offset_debug()) : SourceLine();
}

void XmlDocument::report(Severity severity, SourceLine line, const QString& message, std::string_view topic) {
    m_diagnostics.add({severity, line, message}, topic);
}

void XmlDocument::report(Severity severity, Node node, const QString& message, std::string_view topic) {
    report(severity, lineOf(node), message, topic);
}

void XmlDocument::reportOnce(Severity severity, Node node, const QString& message, std::string_view topic) {
    if (m_diagnostics.count(topic) == 0) {
        report(severity, node, message, topic);
    }
}

void XmlDocument::reportSkipped(const BadElement& bad) {
    report(Severity::Error, bad.node, Tr::tr("%1 It was left out.").arg(bad.message), "skipped");
}

void XmlDocument::refuse(Node node, const QString& cause) const {
    throw Error(node ? Tr::tr("%1, line %2: %3").arg(m_name, QString::number(lineOf(node).line), cause)
                     : Tr::tr("%1: %2").arg(m_name, cause));
}

} // namespace coppertrace::ipc2581

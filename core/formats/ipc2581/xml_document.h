#pragma once

#include "core/formats/common/diagnostic_list.h"
#include "core/formats/format.h"

#include <pugixml.hpp>

namespace coppertrace::ipc2581 {

using Node = pugi::xml_node;

// Of elements within shapes, and of references between shapes, stackup groups and steps.
inline constexpr int deepestNesting = 64;

// An element that cannot be used. Whoever catches it reports it and reads on.
struct BadElement : std::exception {
    BadElement(Node at, QString why) : node(at), message(std::move(why)) {}

    Node node;
    QString message;
};

// Whether the root element is IPC-2581.
[[nodiscard]] bool looksLikeIpc2581(QByteArrayView bytes);

// One file, parsed in place, and what there is to say about it. Throws Error where it is not well formed.
class XmlDocument {
public:
    XmlDocument(Input input, const QString& encoding);

    [[nodiscard]] Node root() const { return m_document.document_element(); }
    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(m_bytes.size()); }
    [[nodiscard]] const QString& encoding() const { return m_encoding; }
    [[nodiscard]] SourceLine lineOf(Node node) const;

    // Beyond the first few, messages of one topic are only counted.
    void report(Severity severity, SourceLine line, const QString& message, std::string_view topic = {});
    void report(Severity severity, Node node, const QString& message, std::string_view topic = {});
    // The first message of a topic stands for all.
    void reportOnce(Severity severity, Node node, const QString& message, std::string_view topic);
    void reportSkipped(const BadElement& bad);
    [[noreturn]] void refuse(Node node, const QString& cause) const;

    [[nodiscard]] std::vector<Diagnostic> diagnostics() const { return m_diagnostics.all(); }

private:
    void convertToUtf8(const QString& encoding, const QString& prolog);
    void indexLines();
    void verifyDigest();
    void parse(bool hasEndTag);
    [[nodiscard]] SourceLine lineAt(std::ptrdiff_t offset) const;

    QString m_name;
    QString m_encoding;
    QByteArray m_bytes;
    std::vector<std::uint32_t> m_lineStarts; // parsing in place overwrites line ends
    pugi::xml_document m_document;
    DiagnosticList m_diagnostics{20};
};

} // namespace coppertrace::ipc2581

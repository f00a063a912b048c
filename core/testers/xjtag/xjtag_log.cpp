#include "core/testers/xjtag/xjtag_log.h"

#include "core/base/tr.h"
#include "core/testers/test_times.h"
#include "core/testers/tester_log.h"

#include <QRegularExpression>

#include <pugixml.hpp>

namespace coppertrace {

namespace {

// One error of the connection test. XJTAG shows nets that a resistor joins as one, under a name that no netlist has,
// so each name comes with other ends that can place it.
struct ConnectionError {
    QString message;
    std::vector<std::pair<QString, std::vector<FaultEnd>>> nets;
};

QString xjtagText(pugi::xml_node node) {
    return QString::fromUtf8(node.text().get()).simplified();
}

QString xjtagAttribute(pugi::xml_node node, const char* name) {
    return QString::fromUtf8(node.attribute(name).value()).trimmed();
}

QString withoutMarkup(QString html) {
    static const QRegularExpression tag(R"(<(?:"[^"]*"|[^">])*+>)");
    return html.remove(tag)
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&nbsp;", " ")
        .replace("&amp;", "&")
        .simplified();
}

ConnectionError errorInElement(pugi::xml_node element) {
    ConnectionError error{.message = xjtagText(element.child("error-message"))};
    for (const pugi::xml_node detail : element.children("net-detail")) {
        for (const pugi::xml_node net : detail.children("net")) {
            const QString name = xjtagAttribute(net, "name");
            const bool isJoined = xjtagAttribute(net, "board").isEmpty();
            std::vector<FaultEnd> ends;
            for (const pugi::xml_node pin : net.children("pin")) {
                if (isJoined || ends.empty()) {
                    ends.push_back({name, xjtagAttribute(pin, "component") + '-' + xjtagAttribute(pin, "pin")});
                }
            }
            error.nets.emplace_back(name, std::move(ends));
        }
    }
    return error;
}

// A net's name is a link to GotoNet(event, 'BOARD,NET+BOARD,NET', …), which lists the nets that it stands for.
std::vector<ConnectionError> errorsInHtml(const QString& html) {
    static const QRegularExpression heading(R"(<h2 class="ct_error">(.*?)</h2>)",
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression link(R"(GotoNet\(event, '([^',]*),([^']*)'[^>]*>([^<]*)</a>)");
    std::vector<ConnectionError> errors;
    for (const QRegularExpressionMatch& found : heading.globalMatch(html)) {
        ConnectionError error{.message = withoutMarkup(found.captured(1))};
        for (const QRegularExpressionMatch& net : link.globalMatch(found.captured(1))) {
            const QStringList members = net.captured(2).split('+' + net.captured(1) + ',');
            std::vector<FaultEnd> ends;
            for (const QString& member : members.size() > 1 ? members : QStringList()) {
                ends.push_back({.net = withoutMarkup(member)});
            }
            error.nets.emplace_back(withoutMarkup(net.captured(3)), std::move(ends));
        }
        errors.push_back(std::move(error));
    }
    return errors;
}

ReportedFault faultOfConnectionError(const ConnectionError& error, int line) {
    static const QRegularExpression shorted(R"(\bShort\b.*?\bnets:?\s*(.*?)\.?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression oneNet(R"(\bnet:? (\S+?)[:.]?(?:\s|$))");
    static const QRegularExpression separator(R"(,\s+|\s+and\s+)");
    const QRegularExpressionMatch shortedNets = shorted.match(error.message);
    QStringList names = shortedNets.captured(1).split(separator, Qt::SkipEmptyParts);
    if (names.size() <= std::ssize(error.nets)) {
        names.clear();
        for (const auto& [name, ends] : error.nets) {
            names << name;
        }
    }
    if (const QRegularExpressionMatch named = oneNet.match(error.message); names.isEmpty() && named.hasMatch()) {
        names << named.captured(1);
    }
    ReportedFault fault{.kind = shortedNets.hasMatch() ? FaultKind::Short : FaultKind::Other,
                        .detail = error.message,
                        .line = line,
                        .hasSpareNames = true};
    for (const QString& name : names) {
        const auto net = std::ranges::find_if(error.nets, [&name](const auto& each) { return each.first == name; });
        if (net == error.nets.end() || net->second.empty()) {
            fault.ends.push_back({.net = name});
        } else {
            fault.ends.insert(fault.ends.end(), net->second.begin(), net->second.end());
        }
    }
    return fault;
}

// The errors may stand twice, as elements and as a page for people. Only one of the two is read.
std::vector<ConnectionError> errorsOfFunction(pugi::xml_node function) {
    std::vector<ConnectionError> errors;
    for (const pugi::xml_node group : function.children("conntest-errors")) {
        for (const pugi::xml_node error : group.children("error")) {
            errors.push_back(errorInElement(error));
        }
    }
    if (!errors.empty()) {
        return errors;
    }
    QString html;
    for (const pugi::xml_node output : function.children("html-output")) {
        html += QString::fromUtf8(output.text().get());
    }
    return errorsInHtml(html);
}

void readXjtagFunction(pugi::xml_node function, int line, PendingTest& test) {
    const QString name = xjtagAttribute(function, "name");
    const QString result = xjtagAttribute(function.child("result"), "value");
    const QString step = xjtagAttribute(function.parent(), "name") + '\n' + name;
    if (testerVerdictOf(result) == TesterVerdict::None) {
        if (result.compare("Skipped", Qt::CaseInsensitive) != 0) {
            test.addUnknownRecord(line, (name + ' ' + result).trimmed());
        }
        return;
    }
    test.forgetStep(step);
    if (testerVerdictOf(result) == TesterVerdict::Pass) {
        return;
    }
    const std::vector<ConnectionError> errors = errorsOfFunction(function);
    for (const ConnectionError& error : errors) {
        test.addFault(faultOfConnectionError(error, line), step);
    }
    if (errors.empty()) {
        // "D2.Test" is a test of the part D2.
        const QString part = name.contains('.') ? name.section('.', -2, -2) : QString();
        test.addFault({.kind = part.isEmpty() ? FaultKind::Other : FaultKind::Component,
                       .part = part,
                       .detail = name,
                       .line = line},
                      step);
    }
}

} // namespace

bool isXjtagRun(const QByteArray& sample) {
    static const QRegularExpression root(R"(\A\s*(?:<\?[^>]*>\s*)*<(?:testrun|full-output)[\s>])");
    return root.match(QString::fromLatin1(sample.left(1024))).hasMatch();
}

void readXjtagRun(const QByteArray& bytes, const ListOptions& options, FaultList& list) {
    const TesterLog log(bytes, options, list);
    const std::string_view text = log.text();
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    // Offsets are asked for in rising order.
    auto lineOf = [text, counted = std::ptrdiff_t(0), line = 1](std::ptrdiff_t offset) mutable {
        offset = std::clamp(offset, counted, std::ssize(text));
        line +=
            static_cast<int>(std::count(text.begin() + std::exchange(counted, offset), text.begin() + offset, '\n'));
        return line;
    };
    if (!parsed) {
        list.warn(lineOf(parsed.offset),
                  Tr::tr("This run is damaged or cut short, so it counts neither as a pass nor as a failure."));
        return;
    }
    const pugi::xml_node run = document.document_element();
    const pugi::xml_node info = run.child("testruninfo");
    if (info.child("result").empty() && !document.select_node("//full-output").node().empty()) {
        throw Error(Tr::tr("This XJTAG log was exported by hand, and holds no verdict. Import the log that the tester "
                           "writes by itself."));
    }
    PendingTest test;
    test.board = {.serial = xjtagText(info.child("serial")),
                  .product = {xjtagText(info.child("project-description")), {}},
                  .inCircuit = true,
                  .line = lineOf(run.offset_debug())};
    const QString time = xjtagAttribute(run, "datetime");
    static const QRegularExpression noZone(R"(T[\d:.]+$)");
    readTestTime(noZone.match(time).hasMatch() ? time + 'Z' : time, DateOrder::YearFirst, test.board.line, test.board,
                 list);
    pugi::xpath_node_set functions = document.select_nodes("//testfunction");
    functions.sort();
    for (const pugi::xpath_node& function : functions) {
        readXjtagFunction(function.node(), lineOf(function.node().offset_debug()), test);
    }
    const QString result = xjtagText(info.child("result"));
    test.finish(testerVerdictOf(result), result, list);
}

} // namespace coppertrace

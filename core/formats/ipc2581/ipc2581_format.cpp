#include "core/formats/ipc2581/ipc2581_format.h"

#include "core/base/tr.h"
#include "core/formats/ipc2581/panel_layout.h"
#include "core/formats/ipc2581/repeat_reading.h"

namespace coppertrace {
namespace ipc2581 {
namespace {

struct KnownExporter {
    const char* key;
    const char* otherName;
    const char* title;
};

constexpr std::array<KnownExporter, 4> knownExporters{{{"allegro", "orcad", "Cadence Allegro"},
                                                       {"kicad", "pcbnew", "KiCad"},
                                                       {"altium", "protel", "Altium Designer"},
                                                       {"ansys", "anstranslator", "Ansys"}}};

Node softwarePackageOf(Node root) {
    return root.child("HistoryRecord").child("FileRevision").child("SoftwarePackage");
}

// Altium does not name itself, but no other exporter calls the lack of a net "No Net".
QString exporterOf(Node root) {
    const Node software = softwarePackageOf(root);
    const std::string names = std::string(textOf(software, "name")) + ' ' + software.attribute("vendor").value() + ' ' +
                              root.child("HistoryRecord").attribute("software").value();
    for (const KnownExporter& known : knownExporters) {
        if (containsAnyCase(names, known.key) || containsAnyCase(names, known.otherName)) {
            return known.key;
        }
    }
    const auto hasNoNet = [](Node step) { return step.find_child_by_attribute("PadStack", "net", "No Net"); };
    return root.child("Ecad").child("CadData").find_child(hasNoNet) ? "altium"
                                                                    : toQString(textOf(software, "name")).toLower();
}

std::vector<Property> propertiesOf(Node root) {
    const Node history = root.child("HistoryRecord");
    std::vector<Property> properties{
        {"revision", toQString(textOf(root, "revision"))},
        {"mode", toQString(textOf(root.child("Content").child("FunctionMode"), "mode"))},
        {"units", toQString(textOf(root.child("Ecad").child("CadHeader"), "units"))},
        {"software", toQString(textOf(history, "software"))},
        {"origination", toQString(textOf(history, "origination"))},
        {"lastChange", toQString(textOf(history, "lastChange"))},
    };
    std::erase_if(properties, [](const Property& property) { return property.value.isEmpty(); });
    return properties;
}

[[noreturn]] void refuseForLackOfCopper(const XmlDocument& document) {
    const Node cadData = document.root().child("Ecad").child("CadData");
    const bool bill = document.root().child("Bom").child("BomItem");
    const bool stackup = cadData.child("Stackup");
    QString holds = Tr::tr("This IPC-2581 file holds no copper or nets.");
    if (cadData.find_child([](Node step) { return step.child("Component"); })) {
        holds = Tr::tr("This IPC-2581 file holds components, but no copper.");
    } else if (stackup) {
        const bool boughtParts =
            document.root().child("Bom").find_child([](Node item) { return item.child("RefDes"); });
        holds =
            boughtParts
                ? Tr::tr(
                      "This IPC-2581 file holds only a stack-up and a bill of materials (BOM), without copper or nets.")
                : Tr::tr("This IPC-2581 file holds only a stack-up, without copper or nets.");
    } else if (bill) {
        holds = Tr::tr("This IPC-2581 file holds only a bill of materials (BOM), without copper or nets.");
    }
    document.refuse({}, holds + ' ' +
                            Tr::tr("Ask for an export with all copper layers, drill, solder mask, components and nets: "
                                   "mode USERDEF with everything selected, or FULL in revision A."));
}

// Where copper was skipped, the first fault says more than the lack of copper does.
[[noreturn]] void refuseAsEmpty(const XmlDocument& document) {
    for (const Diagnostic& diagnostic : document.diagnostics()) {
        if (diagnostic.severity == Severity::Error && diagnostic.source.line != 0) {
            document.refuse({}, Tr::tr("No copper could be read. The first fault is on line %1: %2")
                                    .arg(QString::number(diagnostic.source.line), diagnostic.message));
        }
    }
    refuseForLackOfCopper(document);
}

Units unitsOf(const XmlDocument& document, std::optional<FileUnits> forced) {
    if (forced) {
        return Units{(*forced == FileUnits::Inch ? Length::fromInches(1) : 1_mm).real()};
    }
    const Node ecad = document.root().child("Ecad");
    if (!ecad.child("CadData").child("Layer")) {
        refuseForLackOfCopper(document);
    }
    const Node header = ecad.child("CadHeader");
    const std::optional<Units> units = Units::named(textOf(header, "units"));
    if (!units) {
        document.refuse(header ? header : ecad, Tr::tr("CadHeader gives no known units. Choose inches or millimetres "
                                                       "yourself (--units on the command line)."));
    }
    return *units;
}

Job readJobFrom(XmlDocument& document, const OpenOptions& options, const Progress& progress) {
    Design design(document, unitsOf(document, options.units), options.units.has_value());
    if (design.layers.copper().empty()) {
        refuseForLackOfCopper(document);
    }
    StepTree tree = readStepTree(design, progress);
    const auto hasContent = [](const Step& step) {
        return step.hasCopper() || std::ranges::any_of(step.board.points, [](const TestPoint& point) {
                   return point.net && !point.pads.empty();
               });
    };
    if (std::ranges::none_of(tree.steps, hasContent)) {
        refuseAsEmpty(document);
    }

    Job job{.name = tree.steps[tree.root()].board.name,
            .properties = propertiesOf(document.root()),
            .layers = design.layers.copper()};
    for (std::size_t at = 0; at < job.layers.size(); ++at) {
        job.layers[at].name = design.shown(job.layers[at].name.toStdString());
        job.layers[at].colour = design.copperColours[at];
    }
    if (!tree.repeats.back().empty()) {
        job.repeatCounts = chooseRepeatCounts(document, tree, options.repeatCounts);
    }
    layOutImages(document, std::move(tree), job.repeatCounts.value_or(RepeatCounts::Total), job);
    job.diagnostics = document.diagnostics();
    return job;
}

} // namespace
} // namespace ipc2581

QString Ipc2581Format::exporterTitle(const QString& key) const {
    for (const ipc2581::KnownExporter& known : ipc2581::knownExporters) {
        if (key == known.key) {
            return known.title;
        }
    }
    return key.isEmpty() ? Tr::tr("Not named") : key;
}

bool Ipc2581Format::recognises(QByteArrayView bytes) const {
    return ipc2581::looksLikeIpc2581(bytes);
}

Job Ipc2581Format::readFile(Input input, const OpenOptions& options, const Progress& progress) const {
    SourceFile source{input.path, input.name, ipc2581Format};
    progress.report(0);
    ipc2581::XmlDocument document(std::move(input), options.encoding);
    source.exporter = ipc2581::exporterOf(document.root());
    Job job = ipc2581::readJobFrom(document, options, progress.part(0.4, 1));
    job.properties.push_back({"Encoding", document.encoding()});
    job.sources.push_back(std::move(source));
    return job;
}

} // namespace coppertrace

// The speed benchmark. See docs/performance.md.

#include "core/base/error.h"
#include "tests/bench/speed/dense_board.h"
#include "tests/bench/speed/parts.h"
#include "tests/bench/speed/programs.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

#include <map>

namespace coppertrace::bench {
namespace {

const QStringList allParts{"start", "read", "window", "workspaces", "scene", "panel", "analysis", "commands"};
const std::map<QString, int> featuresOfSize{{"10k", 10'000}, {"100k", 100'000}, {"1m", 1'000'000}};
constexpr QLatin1String childFlag("--child");

struct Plan {
    QStringList parts;
    QStringList sizes;
    QStringList formats;
    QStringList files;
    QDir boards;

    [[nodiscard]] QString generated(const QString& size, const QString& format, int images = 1) const {
        const QString name = images > 1 ? QStringLiteral("%1-%2up").arg(size).arg(images) : size;
        QString path = boards.absoluteFilePath("dense-" + name + (format == "356" ? ".ipc" : ".xml"));
        if (!QFile::exists(path)) {
            format == "356" ? writeDenseIpc356(path, featuresOfSize.at(size), images)
                            : writeDenseIpc2581(path, featuresOfSize.at(size));
        }
        return path;
    }
};

QStringList childCommand(const QStringList& arguments) {
    return QStringList{QCoreApplication::applicationFilePath(), childFlag} + arguments;
}

void runChild(const QStringList& arguments) {
    const QStringList command = childCommand(arguments);
    if (QProcess::execute(command.front(), command.mid(1)) != 0) {
        throw Error("This part failed: " + arguments.join(u' '));
    }
}

[[noreturn]] void beChild(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(2);
    const QString part = arguments.value(0);
    const QString file = arguments.value(1);
    applyTheme(Theme::Dark);
    if (part == "start") {
        showEmptyWindow();
    } else if (part == "picture") {
        showFirstPicture(file);
    } else if (part == "analysis") {
        measureAnalysis(file);
    } else {
        measureWindow({file, arguments.contains("scene"), arguments.contains("workspaces")});
    }
    std::_Exit(0);
}

void measureFile(const Plan& plan, const QString& file, QStringList parts) {
    parts.removeIf([&plan](const QString& part) { return !plan.parts.contains(part); });
    if (parts.isEmpty()) {
        return;
    }
    const QFileInfo info(file);
    printHeading(QString::asprintf("%s, %.1f MB", qPrintable(info.fileName()), double(info.size()) / (1 << 20)));
    if (parts.removeOne("read")) {
        measureReading(file, plan.files.contains(file));
    }
    if (parts.removeOne("analysis")) {
        runChild({"analysis", file});
    }
    if (!parts.isEmpty()) {
        runChild(QStringList{"window", file} + parts);
    }
}

void measurePanel(const Plan& plan) {
    const QString panel = plan.generated("10k", "356", 100);
    printHeading(QFileInfo(panel).fileName());
    runChild({"window", panel});
    printFigure("memory against one board's, at the first picture",
                costOf(childCommand({"picture", panel}), 1).megabytes /
                    costOf(childCommand({"picture", plan.generated("10k", "356")}), 1).megabytes,
                "times", 1.2);
}

void run(const Plan& plan) {
    printHeading(QStringLiteral("%1 cores, on the %2 platform of Qt %3")
                     .arg(QThread::idealThreadCount())
                     .arg(qEnvironmentVariable("QT_QPA_PLATFORM", "default"), qVersion()));
    printColumnHeads();
    if (plan.parts.contains("start")) {
        printLaps("start to a usable window", costOf(childCommand({"start"}), 5).laps, Target{500, 50});
    }
    QStringList series;
    for (const QString& format : plan.formats) {
        for (const QString& size : plan.sizes) {
            QStringList parts{"read", "analysis", "window"};
            if (format == "356") {
                series << plan.generated(size, format);
                parts << "scene";
            }
            if (size == plan.sizes.back() && format == plan.formats.front()) {
                parts << "workspaces";
            }
            measureFile(plan, plan.generated(size, format), parts);
        }
    }
    for (const QString& file : plan.files) {
        measureFile(plan, file, {"read", "analysis", "window", "workspaces"});
    }
    if (plan.parts.contains("panel")) {
        measurePanel(plan);
    }
    if (plan.parts.contains("commands")) {
        measureCommands(series);
    }
}

// In the order of `known`.
QStringList chosenFrom(const QCommandLineParser& parser, const QString& option, QStringList known) {
    const QStringList given = parser.values(option).join(u',').split(u',', Qt::SkipEmptyParts);
    for (const QString& word : given) {
        if (!known.contains(word) && word != "none") {
            throw Error(QStringLiteral("--%1 takes %2 or none, not \"%3\".").arg(option, known.join(", "), word));
        }
    }
    known.removeIf([&given](const QString& word) { return !given.isEmpty() && !given.contains(word); });
    return known;
}

void beDriver(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription("Measures speed and memory. Lists are separated by commas; the default is all.");
    parser.addHelpOption();
    parser.addPositionalArgument("FILE", "Real boards, to measure after the generated ones.", "[FILE...]");
    parser.addOptions({{"parts", allParts.join(", "), "LIST"},
                       {"sizes", "Of the generated boards: 10k, 100k, 1m, or none.", "LIST"},
                       {"formats", "Of the generated boards: 356, 2581.", "LIST"},
                       {"boards", "Keep the generated boards in this folder, and use those that are there.", "FOLDER"},
                       {"display", "Show the window on the display, which must be 1920x1080 or larger."}});
    parser.process(application);

    // The windows and commands get settings and logs of their own.
    const QTemporaryDir home;
    const Plan plan{chosenFrom(parser, "parts", allParts), chosenFrom(parser, "sizes", {"10k", "100k", "1m"}),
                    chosenFrom(parser, "formats", {"356", "2581"}), parser.positionalArguments(),
                    parser.isSet("boards") ? parser.value("boards") : home.path()};
    plan.boards.mkpath(".");
    if (!parser.isSet("display")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // it warns of each thing that only a display can do
    } else if (!qEnvironmentVariableIsSet("XAUTHORITY")) {
        qputenv("XAUTHORITY", QFile::encodeName(QDir::home().filePath(".Xauthority")));
    }
    if (!qEnvironmentVariableIsSet("XDG_RUNTIME_DIR")) {
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(home.path()));
    }
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(variable, QFile::encodeName(home.path()));
    }
    run(plan);
}

} // namespace
} // namespace coppertrace::bench

int main(int argc, char** argv) {
    using namespace coppertrace::bench;
    try {
        argc > 1 && argv[1] == childFlag ? beChild(argc, argv) : beDriver(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    return 0;
}

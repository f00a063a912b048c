#include "tests/bench/speed/programs.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

namespace coppertrace::bench {
namespace {

QString commandLineProgram() {
    return QDir(QCoreApplication::applicationDirPath()).filePath("coppertrace-cli");
}

void printCost(const QString& name, const Cost& cost) {
    printLaps(name, cost.laps);
    printFigure(name + ": peak memory", cost.megabytes, "MB");
}

std::vector<QStringList> commandsOn(const QString& file) {
    const QDir folder = QDir::home();
    QFile list(folder.filePath("lot.csv"));
    if (list.open(QIODevice::WriteOnly)) {
        list.write("serial,kind,net_a,net_b\nS1,short,N1,GND\n");
    }
    const QString log = folder.filePath(QFileInfo(file).fileName() + ".sqlite");
    return {{"info", file},
            {"points", file},
            {"trace", file, "--net", "GND"},
            {"find-short", file, "--net", "N1", "--net", "GND"},
            {"find-open", file, "--from", "U1-1", "--to", "U9-1"},
            {"render", file, "-o", folder.filePath("board.png"), "--net", "GND"},
            {"adjacency", file, "--distance", "0.5"},
            {"check", file},
            {"compare", file, file},
            {"convert", file, "-o", folder.filePath("converted.ipc")},
            {"faults", file, "--from", list.fileName(), "--store", log},
            {"report", file, "--store", log, "--serial", "S1", "-o", folder.filePath("ticket.pdf")},
            {"stats", file, "--store", log}};
}

} // namespace

Cost costOf(const QStringList& command, int runs) {
    Cost cost;
    const Stopwatch all;
    QFile usage(QDir::home().filePath("usage.txt"));
    do {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        const Stopwatch watch;
        // GNU time, since a child's own peak would start from this process's.
        process.start("time", QStringList{"-q", "-f", "%U %S %M", "-o", usage.fileName()} + command);
        // Status 1 is a finding, such as two files that differ.
        if (!process.waitForFinished(-1) || process.exitCode() > 1 || !usage.open(QIODevice::ReadOnly)) {
            throw Error(
                QStringLiteral("\"time %1\" failed. %2").arg(command.join(u' '), process.readAllStandardError()));
        }
        const double wall = watch.elapsed().wall;
        const QList<QByteArray> fields = usage.readAll().trimmed().split(' ');
        usage.close();
        cost.laps.push_back({wall, (fields.value(0).toDouble() + fields.value(1).toDouble()) * 1e3});
        cost.megabytes = std::max(cost.megabytes, fields.value(2).toDouble() / 1024);
    } while (std::ssize(cost.laps) < runs && all.elapsed().wall < 3000);
    return cost;
}

void measureReading(const QString& file, bool hasTargets) {
    const auto limit = [hasTargets](double most) { return hasTargets ? std::optional(most) : std::nullopt; };
    const Cost info = costOf({commandLineProgram(), "info", file}, 5);
    printCost("info", info);
    QFile bytes(file);
    if (!bytes.open(QIODevice::ReadOnly) || !bytes.read(4096).contains("<IPC-2581")) {
        return;
    }
    const Cost xmllint = costOf({"xmllint", "--noout", file}, 5);
    const Cost bare = costOf({QCoreApplication::applicationDirPath() + "/bare-parse", file}, 5);
    printCost("xmllint --noout", xmllint);
    printCost("bare pugixml parse", bare);
    printFigure("info against xmllint", info.median() / xmllint.median(), "times", limit(0.5));
    printFigure("info against pugixml", info.median() / bare.median(), "times", limit(2));
    printFigure("info's memory against the file", info.megabytes * (1 << 20) / static_cast<double>(bytes.size()),
                "times", limit(4));
}

void measureCommands(const QStringList& files) {
    std::vector<Cost> smaller;
    for (const QString& file : files) {
        printHeading("commands on " + QFileInfo(file).fileName());
        std::vector<Cost> costs;
        for (const QStringList& command : commandsOn(file)) {
            const QString& name = command.front();
            const Cost& cost = costs.emplace_back(costOf(QStringList{commandLineProgram()} + command, 3));
            printCost(name, cost);
            if (!smaller.empty()) {
                const Cost& before = smaller[costs.size() - 1];
                printFigure(name + ": time against the size before", cost.median() / before.median(), "times", 12);
                printFigure(name + ": memory against the size before", cost.megabytes / before.megabytes, "times", 12);
            }
        }
        smaller = std::move(costs);
    }
}

} // namespace coppertrace::bench

#include "tests/bench/artwork/against_gerbv.h"

#include <QCommandLineParser>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser options;
    options.setApplicationDescription("Compares the copper of fabrication packages with what gerbv draws.");
    options.addHelpOption();
    options.addOptions({{"dpi", "The resolution of the pictures.", "N", "400"},
                        {"sheets", "Save a sheet of each package's layers in this folder.", "FOLDER"},
                        {"time", "In place of pixels, time opening the package and tracing this net.", "NET"}});
    options.addPositionalArgument("PACKAGE...", "A zip or a folder.");
    options.process(application);
    if (options.positionalArguments().isEmpty()) {
        options.showHelp(2);
    }
    const QTemporaryDir scratch;
    qputenv("HOME", scratch.path().toLocal8Bit());
    int status = 0;
    for (const QString& package : options.positionalArguments()) {
        try {
            options.isSet("time") ? coppertrace::bench::timeAgainstGerbv(package, options.value("time"))
                                  : coppertrace::bench::compareWithGerbv(
                                        package, std::max(options.value("dpi").toInt(), 1), options.value("sheets"));
        } catch (const std::exception& error) {
            std::fprintf(stderr, "%s\n", error.what());
            status = 2;
        }
    }
    return status;
}

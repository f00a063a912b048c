#include "ui/workbench/scanner_settings.h"

#include "ui/widgets/settings.h"

namespace coppertrace {

ScannerSettings savedScannerSettings() {
    ScannerSettings scanner{settings::value("scanner/prefix").toString(), settings::value("scanner/suffix").toString(),
                            settings::value("scanner/sendsEnter", true).toBool()};
    if (const int milliseconds = settings::value("scanner/keyInterval").toInt(); milliseconds > 0) {
        scanner.keyInterval = std::chrono::milliseconds(milliseconds);
    }
    return scanner;
}

void saveScannerSettings(const ScannerSettings& scanner) {
    settings::setValue("scanner/prefix", scanner.prefix);
    settings::setValue("scanner/suffix", scanner.suffix);
    settings::setValue("scanner/sendsEnter", scanner.sendsEnter);
    settings::setValue("scanner/keyInterval", static_cast<int>(scanner.keyInterval.count()));
}

} // namespace coppertrace

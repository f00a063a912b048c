#pragma once

#include <QString>

namespace coppertrace::bench {

// Prints, for each copper layer of a package, how many pixels differ from gerbv's picture of its file. With a folder,
// it also saves a sheet of the layers there, with what only gerbv has in red and what only we have in blue.
void compareWithGerbv(const QString& package, int dotsPerInch, const QString& sheetFolder);

// Times opening a package and tracing a net against gerbv's drawing of its copper.
void timeAgainstGerbv(const QString& package, const QString& net);

} // namespace coppertrace::bench

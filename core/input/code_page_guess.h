#pragma once

#include <QByteArrayView>
#include <QString>

namespace coppertrace {

// The likeliest of Windows-1252, Windows-1251, GB18030 and Shift-JIS for text that is not Unicode. It judges the
// spelling of the few words outside ASCII, since a netlist has too little prose for letter frequencies.
[[nodiscard]] QString guessCodePage(QByteArrayView bytes);
// The same with the DOS code pages 850 and 866 too, in which Windows writes the names in a zip.
[[nodiscard]] QString guessFileNameCodePage(QByteArrayView bytes);

} // namespace coppertrace

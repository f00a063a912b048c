#pragma once

#include <QHash>
#include <QStringList>

namespace coppertrace::gerber {

// What the start of a file says about the whole of it.
struct Head {
    QHash<QString, QStringList> attributes; // of the file, by names such as ".FileFunction"
    QStringList comments;                   // but for those that hold attributes
    QStringList apertureFunctions;          // each once
    QString layerName;                      // of the old command LN
    QString imageName;                      // of the old command IN
    bool inverted = false;                  // by %IPNEG*%
    bool drawsNothing = false;
};

[[nodiscard]] Head readHead(QByteArrayView bytes);

} // namespace coppertrace::gerber

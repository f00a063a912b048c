#pragma once

#include <QByteArrayView>
#include <QString>

#include <zlib.h>

namespace coppertrace {

// Unpacks a gzip file, which may be several streams joined, and checks the sum of each. The bytes must outlive it.
class GzipStream {
public:
    static constexpr QByteArrayView magic{"\x1F\x8B\x08", 3};

    GzipStream(QByteArrayView bytes, QString name);
    ~GzipStream();
    Q_DISABLE_COPY_MOVE(GzipStream)

    // How many bytes it gave, which is 0 at the end. Throws Error where the file is damaged.
    [[nodiscard]] qsizetype read(char* into, qsizetype most);

private:
    void startNextStream();
    [[noreturn]] void fail() const;

    QString m_name;
    z_stream m_stream{};
    bool m_ended = false;
};

} // namespace coppertrace

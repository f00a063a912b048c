#include "core/formats/archive/gzip_stream.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace coppertrace {

GzipStream::GzipStream(QByteArrayView bytes, QString name) : m_name(std::move(name)) {
    constexpr int withGzipHeader = 16;
    // zlib only reads its input, though the pointer is not const.
    m_stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    m_stream.avail_in = static_cast<uInt>(bytes.size());
    if (inflateInit2(&m_stream, MAX_WBITS + withGzipHeader) != Z_OK) {
        throw std::bad_alloc();
    }
}

GzipStream::~GzipStream() {
    inflateEnd(&m_stream);
}

qsizetype GzipStream::read(char* into, qsizetype most) {
    m_stream.next_out = reinterpret_cast<Bytef*>(into);
    m_stream.avail_out = static_cast<uInt>(most);
    while (!m_ended && m_stream.avail_out > 0) {
        const int status = inflate(&m_stream, Z_NO_FLUSH);
        if (status == Z_STREAM_END) {
            startNextStream();
        } else if (status != Z_OK) {
            fail();
        }
    }
    return most - static_cast<qsizetype>(m_stream.avail_out);
}

// As gzip does, it ignores padding after the last stream. A stream with a damaged start is no padding.
void GzipStream::startNextStream() {
    const QByteArrayView rest(m_stream.next_in, m_stream.avail_in);
    m_ended = !rest.startsWith(magic.first(1)) && !rest.contains(magic.sliced(1));
    inflateReset(&m_stream);
}

void GzipStream::fail() const {
    const QByteArrayView cause(m_stream.msg);
    if (cause.startsWith("incorrect data check") || cause.startsWith("incorrect length check")) {
        throw Error(Tr::tr("%1 is damaged: what it unpacks to does not match its gzip checksum.").arg(m_name));
    }
    throw Error(Tr::tr("%1 is damaged or incomplete, and cannot be unpacked.").arg(m_name));
}

} // namespace coppertrace

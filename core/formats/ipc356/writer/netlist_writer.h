#pragma once

#include "core/formats/common/file_scale.h"

namespace coppertrace::ipc356 {

struct WrittenNetlist {
    QByteArray bytes;
    std::vector<QByteArray> netNames; // in full, by the primary sheet's net
};

// IPC-D-356A holds both sheets whole. The older format holds the primary sheet's points, to go with an NTD.
[[nodiscard]] WrittenNetlist writeNetlist(const Job& job, const ExportBoards& exportBoards, FileFormat format,
                                          FileScale scale, Losses& losses);

// Whether a file is one that writeNetlist() made in the older format.
[[nodiscard]] bool isOurNetlistForNtd(QByteArrayView bytes);

} // namespace coppertrace::ipc356

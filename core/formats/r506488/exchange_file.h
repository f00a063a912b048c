#pragma once

#include "core/input/text_decoding.h"
#include "core/model/job.h"

#include <QStringList>

// The leaders, directories and fields of R 50-64-88, section 2. They follow ISO 8211.
namespace coppertrace::r506488 {

// A field that its description makes an array: rows of cells under named columns.
struct FieldArray {
    QString tag;
    int record = 0; // the descriptive record is 1
    QStringList columns;
    QStringList cells; // row after row
};

struct ExchangeFile {
    DecodedText text;
    std::vector<Property> passport; // the fields that hold one value
    std::vector<FieldArray> arrays;
};

[[nodiscard]] bool looksLikeExchangeFile(QByteArrayView bytes);

// Tags and columns come without their padding, and in Cyrillic letters. Throws an Error, which does not name the file.
[[nodiscard]] ExchangeFile readExchangeFile(const QByteArray& bytes, const QString& encoding);

} // namespace coppertrace::r506488

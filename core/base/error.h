#pragma once

#include <QString>

#include <stdexcept>

namespace coppertrace {

// A failure worded for the user. It names the file, line and cause where there are any.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace coppertrace

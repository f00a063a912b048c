#include "ui/render/reports/report.h"

#include "core/base/error.h"
#include "core/base/save_file.h"
#include "core/base/tr.h"
#include "ui/render/reports/report_pages.h"

#include <QBuffer>
#include <QFileInfo>
#include <QLocale>
#include <QPdfWriter>

#include <algorithm>

namespace coppertrace {
namespace {

QByteArray pdfOf(const Report& report, const QPageSize& paper) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setPageSize(paper);
    pdf.setPageMargins({});
    pdf.setTitle(report.title);
    pdf.setCreator(QStringLiteral("coppertrace"));
    const ReportPages pages(report, paper);
    pages.print(pdf, 0, pages.count() - 1);
    return buffer.data();
}

} // namespace

bool Report::Grid::hasTitles() const {
    return std::ranges::any_of(columns, [](const Column& column) { return !column.title.isEmpty(); });
}

double Report::Grid::widthOf(std::size_t column) const {
    double shares = 0;
    for (const Column& each : columns) {
        shares += each.share;
    }
    return width * columns.at(column).share / shares;
}

void Report::Grid::addFact(const QString& name, const QString& value) {
    if (!value.isEmpty()) {
        rows.append({name, value});
    }
}

void Report::addFigures(const std::vector<Figure>& figures, double height, int across) {
    for (qsizetype first = 0; first < std::ssize(figures); first += across) {
        const qsizetype end = std::min<qsizetype>(first + across, std::ssize(figures));
        add(Figures{{figures.begin() + first, figures.begin() + end}, height, across});
    }
}

QString reportTime(const QDateTime& time) {
    return time.toLocalTime().toString(QStringLiteral("yyyy-MM-dd HH:mm"));
}

QString csvTime(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODate);
}

QPageSize localPaper() {
    return {QLocale().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter : QPageSize::A4};
}

void checkReportName(const QString& path) {
    if (!QStringList{"pdf", "html", "htm", "csv"}.contains(QFileInfo(path).suffix().toLower())) {
        throw Error(Tr::tr("%1: a report's name must end in .pdf, .html or .csv.").arg(path));
    }
}

void saveReport(const Report& report, const QString& path, const QPageSize& paper) {
    checkReportName(path);
    const QString type = QFileInfo(path).suffix().toLower();
    const QByteArray bytes = type == u"pdf" ? pdfOf(report, paper) : type == u"csv" ? report.csv : htmlOf(report);
    saveFile(path, bytes);
}

} // namespace coppertrace

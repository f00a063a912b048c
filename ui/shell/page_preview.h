#pragma once

#include "core/base/background_task.h"
#include "ui/render/reports/report_pages.h"

#include <QAbstractScrollArea>

#include <map>

namespace coppertrace {

// A report's pages, one below the other, painted off the GUI thread as they come into view. Qt's own preview needs
// a QPrinter, which waits for the print server.
class PagePreview : public QAbstractScrollArea {
public:
    PagePreview();

    // With no pages, the message is shown in their place.
    void showPages(std::shared_ptr<const ReportPages> pages, const QString& message = {});
    void setWholePage(bool whole);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QSize sheetSize() const;
    void layOut();
    void paintInBackground(int page);

    std::shared_ptr<const ReportPages> m_pages;
    QString m_message;
    bool m_wholePage = false;
    std::map<int, QImage> m_painted;
    BackgroundTask m_painting;
};

} // namespace coppertrace

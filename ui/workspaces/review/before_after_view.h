#pragma once

#include "core/base/background_task.h"
#include "core/geometry/units.h"
#include "core/review/compared_jobs.h"

#include <QImage>
#include <QWidget>

namespace coppertrace {

// The place of one change in each of the two files, side by side, as the report prints it.
class BeforeAfterView : public QWidget {
public:
    BeforeAfterView();

    void showChange(std::shared_ptr<const ComparedJobs> compared, std::size_t change, DisplayUnit unit);
    // It takes no room until the next change is shown.
    void clear();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QRect pictureRect(int index) const;
    void paintInBackground();

    std::shared_ptr<const ComparedJobs> m_compared;
    std::size_t m_change = 0;
    DisplayUnit m_unit = DisplayUnit::Millimetre;
    std::array<QImage, 2> m_pictures;
    BackgroundTask m_painting;
};

} // namespace coppertrace

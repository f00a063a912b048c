#pragma once

#include "core/repair/station/repair_controller.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {

// A controller with a log that holds these rows of a fault list.
struct ControlledBench {
    JobLog source;
    RepairController controller{[this] { return std::optional(source); }, {"ann", "bench 1"}};
    QString message;
    std::vector<VerdictQuestion> questions;

    explicit ControlledBench(const QByteArray& rows, const LogLocation& location, Job job = samplePanel())
        : source{std::make_shared<const Job>(std::move(job)), {}, location} {
        RepairLog log(location);
        importList(log, source.enter(log), listOfRows(rows));
        QObject::connect(&controller, &RepairController::messageRaised,
                         [this](Severity, const QString& text) { message = text; });
        QObject::connect(&controller, &RepairController::messageOutdated, [this] { message.clear(); });
        QObject::connect(&controller, &RepairController::questionRaised,
                         [this](const VerdictQuestion& question) { questions.push_back(question); });
    }

    [[nodiscard]] static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 60'000);
    }
    void finishSteps() const {
        if (!eventually([this] { return !controller.isBusy(); })) {
            qFatal("The controller stayed busy");
        }
    }
    void open(const QString& serial) {
        controller.run([serial](Station& station) { station.openSerial(serial); });
        finishSteps();
    }
    void decide(Outcome outcome) {
        controller.decide(outcome);
        finishSteps();
    }
    [[nodiscard]] int rows(const QString& table) const { return countRows(RepairLog(source.location), table); }
};

} // namespace coppertrace::testing

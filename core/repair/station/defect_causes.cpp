#include "core/repair/station/defect_causes.h"

#include "core/base/tr.h"

#include <map>

namespace coppertrace {

QStringList defectCauses(FaultKind kind, BoardState state) {
    const bool assembled = state == BoardState::Assembled;
    QStringList causes;
    switch (kind) {
    case FaultKind::Short:
    case FaultKind::Leak:
        causes =
            assembled ? QStringList{"solder-bridge", "solder-ball", "faulty-part", "misplaced-part"} : QStringList();
        causes << QStringList{"excess-copper", "contamination", "misregistration", "scratch", "artwork"};
        break;
    case FaultKind::Open:
        causes = assembled ? QStringList{"open-joint", "lifted-lead", "missing-part", "faulty-part"} : QStringList();
        causes << QStringList{"missing-copper", "scratch", "plating-void", "mask-on-pad", "artwork"};
        break;
    case FaultKind::Component:
        causes = {"wrong-part", "missing-part", "faulty-part", "reversed-part", "misplaced-part", "open-joint"};
        break;
    case FaultKind::Other:
        break;
    }
    return causes << QStringList{"test-contact", "other"};
}

QString titleOfCause(const QString& cause) {
    static const std::map<QString, const char*> titles{
        {"artwork", QT_TRANSLATE_NOOP("Tr", "Artwork or phototool")},
        {"contamination", QT_TRANSLATE_NOOP("Tr", "Contamination")},
        {"excess-copper", QT_TRANSLATE_NOOP("Tr", "Excess copper")},
        {"faulty-part", QT_TRANSLATE_NOOP("Tr", "Faulty part")},
        {"lifted-lead", QT_TRANSLATE_NOOP("Tr", "Lifted lead")},
        {"mask-on-pad", QT_TRANSLATE_NOOP("Tr", "Mask on a pad")},
        {"misplaced-part", QT_TRANSLATE_NOOP("Tr", "Misplaced part")},
        {"misregistration", QT_TRANSLATE_NOOP("Tr", "Misregistration")},
        {"missing-copper", QT_TRANSLATE_NOOP("Tr", "Missing copper")},
        {"missing-part", QT_TRANSLATE_NOOP("Tr", "Missing part")},
        {"open-joint", QT_TRANSLATE_NOOP("Tr", "Open solder joint")},
        {"other", QT_TRANSLATE_NOOP("Tr", "Another cause")},
        {"plating-void", QT_TRANSLATE_NOOP("Tr", "Void in a hole's plating")},
        {"reversed-part", QT_TRANSLATE_NOOP("Tr", "Reversed part")},
        {"scratch", QT_TRANSLATE_NOOP("Tr", "Scratch or handling")},
        {"solder-ball", QT_TRANSLATE_NOOP("Tr", "Solder ball or splash")},
        {"solder-bridge", QT_TRANSLATE_NOOP("Tr", "Solder bridge")},
        {"test-contact", QT_TRANSLATE_NOOP("Tr", "Poor contact in the tester")},
        {"wrong-part", QT_TRANSLATE_NOOP("Tr", "Wrong part")},
    };
    const auto found = titles.find(cause);
    return found == titles.end() ? cause : Tr::tr(found->second);
}

} // namespace coppertrace
